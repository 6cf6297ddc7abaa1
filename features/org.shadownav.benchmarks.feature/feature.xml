<feature id="org.shadownav.benchmarks.feature" label="ShadowNav benchmarks" version="1.3.0.qualifier">
  <plugin id="org.shadownav.benchmarks" version="0.0.0"/>
</feature>
