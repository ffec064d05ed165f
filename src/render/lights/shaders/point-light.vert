// Generates a point light's volume: a cube with each side split into four quads, projected onto a sphere.

#include "quad-corner.glsl"

uniform mat4 viewMatrix;
uniform mat4 viewProjection;
uniform float gain;

in vec4 positionAndRadius;
in vec4 colour;

out vec4 vPointLight;  // xyz: the light's view-space position, in radii; w: 1 / its radius
out mediump vec4 vColour;  // a: the brightest channel

// The distance from the centre to the faces, when the vertices are at 1. Dividing by it makes the mesh
// enclose the light's whole radius.
const float INRADIUS = 0.85;

void main() {
  int face = gl_VertexID / 4;
  vec2 square = vec2(face & 1, (face >> 1) & 1) + quadCorner() - 1.0;
  vec3 point = (face & 4) == 0 ? vec3(square, -1.0) : vec3(square.yx, 1.0);
  point = face < 8 ? point : face < 16 ? point.zxy : point.yzx;

  gl_Position = viewProjection * vec4(positionAndRadius.xyz + normalize(point) * (positionAndRadius.w / INRADIUS), 1.0);
  // Clamp depth to the far plane, so that the volume's back faces, which are the ones drawn, are not clipped.
  if (gl_Position.w > 0.0) gl_Position.z = min(gl_Position.z, gl_Position.w * 0.999999);
  vPointLight = vec4((viewMatrix * vec4(positionAndRadius.xyz, 1.0)).xyz, 1.0) / positionAndRadius.w;
  vColour = vec4(colour.rgb, max(colour.r, max(colour.g, colour.b))) * gain;
}
