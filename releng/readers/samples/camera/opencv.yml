%YAML:1.0
fisheye_model: 0
image_width: 640
image_height: 480
binning_x: 2
binning_y: 2
roi: {x_offset: 8, y_offset: 4, width: 320, height: 240}
M1: !!opencv-matrix
  data: [500, 0, 320, 0, 500, 240, 0, 0, 1]
D1: [-0.2, 0.05, 0, 0, 0]
M2: [500, 0, 321, 0, 500, 241, 0, 0, 1]
D2: [-0.2, 0.05, 0, 0, 0]
R: [0, 0.01, 0]
T: [-0.3, 0, 0]
