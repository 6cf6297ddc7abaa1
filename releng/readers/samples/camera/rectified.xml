<opencv_storage><P1><data>500 0 320 0 0 500 240 0 0 0 1 0</data></P1><P2><data>500 0 320 -150 0 500 240 0 0 0 1 0</data></P2></opencv_storage>
