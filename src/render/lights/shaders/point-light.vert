// The volume round one point light: a cube with each side cut in four and pushed out to a ball.

#include "quad-corner.glsl"

uniform mat4 toView;
uniform mat4 viewProjection;
uniform float gain;

in vec4 placeAndReach;
in vec4 colour;

out vec4 vLamp;  // place in view space, and 1 / reach
out vec3 vColour;

// The middles of its faces lie this much nearer the centre than its corners do.
const float FACE_DEPTH = 0.85;

void main() {
  int face = gl_VertexID / 4;
  vec2 square = vec2(face & 1, (face >> 1) & 1) + faceCorner() - 1.0;
  vec3 point = (face & 4) == 0 ? vec3(square, -1.0) : vec3(square.yx, 1.0);
  point = face < 8 ? point : face < 16 ? point.zxy : point.yzx;

  gl_Position = viewProjection * vec4(placeAndReach.xyz + normalize(point) * (placeAndReach.w / FACE_DEPTH), 1.0);
  // The far plane must not cut the back off a volume, which is the side that is drawn.
  if (gl_Position.w > 0.0) gl_Position.z = min(gl_Position.z, gl_Position.w * 0.999999);
  vLamp = vec4((toView * vec4(placeAndReach.xyz, 1.0)).xyz, 1.0 / placeAndReach.w);
  vColour = colour.rgb * gain;
}
