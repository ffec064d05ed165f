// Each cloud instance is two quads: first the string that it hangs from, then the quad that `cloud.frag`
// draws its shape in.

#include "cloud-discs.glsl"
#include "quad-corner.glsl"
#include "view.glsl"

uniform vec4 layerSpan;  // xy: the layer's near and far depth; zw: the size of its pixels at a depth of 1 m
uniform vec3 cloudColour;
uniform float sway;      // the phase of the swaying animation, from 0 to 1

in vec4 positionAndSize;
in vec4 shape;

out mediump vec4 vQuad;    // xy: position in the quad; z: the middle disc's linear term; w: pixels for each unit of distance
out mediump vec4 vDiscs;   // the other discs' linear terms
out mediump vec4 vColour;  // premultiplied

const float STRING_HALF_WIDTH = 0.3;
const float STRING_LENGTH = 420.0;

float linearTerm(vec2 p, vec2 centre, float radius) {
  return (dot(centre, centre - 2.0 * p) - radius * radius) / (2.0 * radius);
}

void main() {
  vec2 square = quadCorner();
  vec3 position = positionAndSize.xyz;
  float size = positionAndSize.w;
  float depth = (viewProjection * vec4(position, 1.0)).w;
  float swing = 2.5 * sin((sway + shape.x * 7.0) * 6.2831853);
  float haze = hazeAt(distance(position, eye));
  float opacity = (1.0 - haze * haze) * smoothstep(NEAREST_DEPTH, NEAREST_DEPTH * 1.4, depth);

  if (gl_VertexID < 4) {
    // Keep the string at least two pixels wide so that it does not break up, and lower its opacity to compensate.
    float halfWidth = max(STRING_HALF_WIDTH, depth * layerSpan.z * 1.1);
    position.xy += vec2((square.x * 2.0 - 1.0) * halfWidth + swing * (1.0 - square.y), size * 0.3 + square.y * STRING_LENGTH);
    vQuad = vec4(0.0, square.x * 2.0 - 0.5, -9.0, 1.0);
    vDiscs = vec4(-9.0);
    opacity *= STRING_HALF_WIDTH / halfWidth * (1.0 - 0.6 * square.y);
  } else {
    vec2 p = mix(vec2(-0.99, -0.05), vec2(1.04, 0.78), square);
    position.xy += p * vec2(shape.x < 0.5 ? -size : size, size) + vec2(swing, 0.0);
    float variant = fract(shape.x * 2.0);
    vQuad = vec4(p, linearTerm(p, vec2(0.04, -0.12), MIDDLE_RADIUS), 1.3 * size / (depth * (layerSpan.z + layerSpan.w)));
    vDiscs = vec4(
      linearTerm(p, vec2(-0.1, 0.26), RADII.x),
      linearTerm(p, vec2(-0.6, 0.1 * variant - 0.01), RADII.y),
      linearTerm(p, vec2(0.42, 0.1 + 0.1 * variant), RADII.z),
      linearTerm(p, vec2(0.76, 0.0), RADII.w)
    );
  }

  // A cloud is drawn only by the layer that contains its centre, so that a layer boundary never cuts it in two.
  gl_Position = viewProjection * vec4(position, 1.0);
  gl_Position.z = clamp(gl_Position.z, -gl_Position.w, gl_Position.w * 0.9999999);
  if (depth < layerSpan.x || depth >= layerSpan.y) gl_Position = vec4(2.0);
  vColour = vec4(cloudColour * mix(vec3(1.0), debugTint.rgb, debugTint.a) * exposure, 1.0) * opacity;
}
