// The volume round one point light: a cube with each side cut in four and pushed out to a ball.

#include "quad-corner.glsl"

uniform mat4 viewMatrix;
uniform mat4 viewProjection;
uniform float gain;

in vec4 positionAndRadius;
in vec4 colour;

out vec4 vPointLight;  // place in view space, and 1 / reach
out vec3 vColour;

// The middles of its faces lie this much nearer the centre than its corners do.
const float INRADIUS = 0.85;

void main() {
  int face = gl_VertexID / 4;
  vec2 square = vec2(face & 1, (face >> 1) & 1) + quadCorner() - 1.0;
  vec3 point = (face & 4) == 0 ? vec3(square, -1.0) : vec3(square.yx, 1.0);
  point = face < 8 ? point : face < 16 ? point.zxy : point.yzx;

  gl_Position = viewProjection * vec4(positionAndRadius.xyz + normalize(point) * (positionAndRadius.w / INRADIUS), 1.0);
  // The far plane must not cut the back off a volume, which is the side that is drawn.
  if (gl_Position.w > 0.0) gl_Position.z = min(gl_Position.z, gl_Position.w * 0.999999);
  vPointLight = vec4((viewMatrix * vec4(positionAndRadius.xyz, 1.0)).xyz, 1.0 / positionAndRadius.w);
  vColour = colour.rgb * gain;
}
