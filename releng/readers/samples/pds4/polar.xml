<?xml version="1.0" encoding="UTF-8"?>
<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1" xmlns:cart="http://pds.nasa.gov/pds4/cart/v1">
<Identification_Area><title>Pôle sud, synthetic</title></Identification_Area>
<Observation_Area><Discipline_Area><cart:Cartography><cart:Planar>
<cart:Map_Projection><cart:map_projection_name>Polar Stereographic</cart:map_projection_name>
<cart:longitude_of_central_meridian unit="deg">0</cart:longitude_of_central_meridian>
<cart:latitude_of_projection_origin unit="deg">-90</cart:latitude_of_projection_origin></cart:Map_Projection>
<cart:pixel_resolution_x unit="m/pixel">5</cart:pixel_resolution_x>
<cart:pixel_resolution_y unit="km/pixel">0.005</cart:pixel_resolution_y>
<cart:upperleft_corner_x unit="m">-15</cart:upperleft_corner_x>
<cart:upperleft_corner_y unit="m">10</cart:upperleft_corner_y></cart:Planar>
<cart:a_axis_radius unit="km">1737.4</cart:a_axis_radius>
</cart:Cartography></Discipline_Area></Observation_Area>
<File_Area_Observational><File><file_name>heights.img</file_name></File>
<Array_2D_Image><offset unit="byte">12</offset>
<Element_Array><data_type>SignedLSB2</data_type><unit>m</unit><scaling_factor>0.5</scaling_factor><value_offset>1737400</value_offset></Element_Array>
<Axis_Array><axis_name>Line</axis_name><elements>4</elements><sequence_number>1</sequence_number></Axis_Array>
<Axis_Array><axis_name>Sample</axis_name><elements>6</elements><sequence_number>2</sequence_number></Axis_Array>
<Special_Constants><missing_constant>0x7FFF</missing_constant></Special_Constants>
</Array_2D_Image></File_Area_Observational>
</Product_Observational>
