<!-- In place of WorldWind's own, which names Earth layers and servers. Nothing here uses a network. -->
<WorldWindConfiguration version="1">
  <LayerList/>
  <Property name="gov.nasa.worldwind.avkey.OfflineMode" value="true"/>
  <Property name="gov.nasa.worldwind.avkey.NetworkStatusTestSites" value=""/>
  <Property name="gov.nasa.worldwind.avkey.ViewInputHandlerClassName" value="gov.nasa.worldwind.view.orbit.OrbitViewInputHandler"/>
  <Property name="gov.nasa.worldwind.avkey.LoggerName" value="gov.nasa.worldwind"/>
  <Property name="gov.nasa.worldwind.avkey.TessellatorClassName" value="gov.nasa.worldwind.terrain.RectangularTessellator"/>
  <Property name="gov.nasa.worldwind.avkey.MemoryCacheSetClassName" value="gov.nasa.worldwind.cache.BasicMemoryCacheSet"/>
  <Property name="gov.nasa.worldwind.avkey.SessionCacheClassName" value="gov.nasa.worldwind.cache.BasicSessionCache"/>
  <Property name="gov.nasa.worldwind.avkey.RetrievalServiceClassName" value="gov.nasa.worldwind.retrieve.BasicRetrievalService"/>
  <Property name="gov.nasa.worldwind.avkey.NetworkStatusClassName" value="gov.nasa.worldwind.util.BasicNetworkStatus"/>
  <Property name="gov.nasa.worldwind.avkey.TaskServiceClassName" value="gov.nasa.worldwind.util.ThreadedTaskService"/>
  <Property name="gov.nasa.worldwind.avkey.DataFileStoreClassName" value="gov.nasa.worldwind.cache.BasicDataFileStore"/>
  <Property name="gov.nasa.worldwind.avkey.DataFileStoreConfigurationFileName" value="config/DataFileStore.xml"/>
  <Property name="gov.nasa.worldwind.avkey.SectorGeometryCacheSize" value="40000000"/>
  <Property name="gov.nasa.worldwind.avkey.VerticalExaggeration" value="1"/>
</WorldWindConfiguration>
