<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.shadownav.feature" version="0.0.0">
    <category name="shadownav"/>
  </feature>
  <feature id="org.shadownav.benchmarks.feature" version="0.0.0">
    <category name="shadownav"/>
  </feature>
  <feature id="org.shadownav.api.feature" version="0.0.0">
    <category name="shadownav"/>
  </feature>
  <feature id="org.shadownav.api.feature.source" version="0.0.0">
    <category name="shadownav"/>
  </feature>
  <category-def name="shadownav" label="ShadowNav Planner"/>
</site>
