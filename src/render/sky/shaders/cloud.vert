// Each cloud instance is two quads: first the string that it hangs from, then the quad that `cloud.frag`
// draws its shape in.

#include "quad-corner.glsl"
#include "view.glsl"

uniform vec3 layerSpan;  // xy: the layer's near and far depth; z: the width of its pixels at a depth of 1 m
uniform float sway;      // the phase of the swaying animation, from 0 to 1

in vec4 positionAndSize;
in vec4 shape;

out vec4 vQuad;  // xy: position in the quad; z: the shape variant, or -1 for the string; w: the string's opacity
out vec4 vHaze;  // rgb: debug tint × exposure; a: opacity after haze

const float STRING_HALF_WIDTH = 0.3;
const float STRING_LENGTH = 420.0;

void main() {
  vec2 square = quadCorner();
  vec3 position = positionAndSize.xyz;
  float size = positionAndSize.w;
  float depth = (viewProjection * vec4(position, 1.0)).w;
  float swing = 2.5 * sin((sway + shape.x * 7.0) * 6.2831853);

  if (gl_VertexID < 4) {
    // Keep the string at least two pixels wide so that it does not break up, and lower its opacity to compensate.
    float halfWidth = max(STRING_HALF_WIDTH, depth * layerSpan.z * 1.1);
    position.xy += vec2((square.x * 2.0 - 1.0) * halfWidth + swing * (1.0 - square.y), size * 0.3 + square.y * STRING_LENGTH);
    vQuad = vec4(square.x * 2.0 - 1.0, square.y, -1.0, STRING_HALF_WIDTH / halfWidth);
  } else {
    vec2 quadPoint = mix(vec2(-1.08, -0.1), vec2(1.08, 0.8), square);
    position.xy += quadPoint * size + vec2(swing, 0.0);
    vQuad = vec4(quadPoint.x * (shape.x < 0.5 ? -1.0 : 1.0), quadPoint.y, fract(shape.x * 2.0), 0.0);
  }

  // A cloud is drawn only by the layer that contains its centre, so that a layer boundary never cuts it in two.
  gl_Position = viewProjection * vec4(position, 1.0);
  gl_Position.z = clamp(gl_Position.z, -gl_Position.w, gl_Position.w * 0.9999999);
  if (depth < layerSpan.x || depth >= layerSpan.y) gl_Position = vec4(2.0);

  float haze = hazeAt(distance(positionAndSize.xyz, eye));
  vHaze = vec4(mix(vec3(1.0), debugTint.rgb, debugTint.a) * exposure, (1.0 - haze * haze) * smoothstep(NEAREST_DEPTH, NEAREST_DEPTH * 1.4, depth));
}
