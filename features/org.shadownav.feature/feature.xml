<feature id="org.shadownav.feature" label="ShadowNav Planner" version="0.1.0.qualifier">
  <plugin id="org.shadownav.api" version="0.0.0"/>
  <plugin id="org.shadownav.base" version="0.0.0"/>
  <plugin id="org.shadownav.terrain" version="0.0.0"/>
  <plugin id="org.shadownav.localization" version="0.0.0"/>
  <plugin id="org.shadownav.plugins" version="0.0.0"/>
  <plugin id="org.shadownav.mission" version="0.0.0"/>
  <plugin id="org.shadownav.simulation" version="0.0.0"/>
  <plugin id="org.shadownav.report" version="0.0.0"/>
  <plugin id="org.shadownav.cli" version="0.0.0"/>
  <plugin id="org.shadownav.ui" version="0.0.0"/>
  <plugin id="org.shadownav.ui.globe" version="0.0.0"/>
  <plugin id="org.shadownav.map.geotiff" version="0.0.0"/>
  <plugin id="org.shadownav.map.synthetic" version="0.0.0"/>
  <plugin id="org.shadownav.resampling.standard" version="0.0.0"/>
  <plugin id="org.shadownav.render" version="0.0.0"/>
  <plugin id="org.shadownav.perception" version="0.0.0"/>
  <plugin id="org.shadownav.opencv" version="0.0.0"/>
  <plugin id="org.shadownav.stereo.sgbm" version="0.0.0"/>
  <plugin id="org.shadownav.stereo.block" version="0.0.0"/>
  <plugin id="org.shadownav.detector.disparity" version="0.0.0"/>
  <plugin id="org.shadownav.detector.canny" version="0.0.0"/>
  <plugin id="org.shadownav.detector.hybrid" version="0.0.0"/>
  <plugin id="org.shadownav.detector.hed" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.swt" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
</feature>
