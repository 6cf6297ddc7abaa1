<!-- WorldWind insists on a store, and we put nothing in it. This one goes when the process ends. -->
<dataFileStore>
  <writeLocations>
    <location property="shadownav.state" wwDir="worldwind" create="true"/>
  </writeLocations>
</dataFileStore>
