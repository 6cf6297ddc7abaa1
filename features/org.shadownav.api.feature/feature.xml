<feature id="org.shadownav.api.feature" label="ShadowNav plug-in API" version="1.3.0.qualifier">
  <plugin id="org.shadownav.api" version="0.0.0"/>
</feature>
