cam0: {camera_model: pinhole, intrinsics: [500, 500, 320, 240], distortion_model: equidistant, distortion_coeffs: [0.1, 0, 0, 0], resolution: [640, 480]}
cam1: {intrinsics: [500, 500, 320, 240], T_cn_cnm1: [[1, 0, 0, -0.3], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}
