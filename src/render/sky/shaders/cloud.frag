// Draws a cloud as a signed distance field of five overlapping discs. The edge is antialiased over one pixel of
// the layer that draws it, so it does not look jagged when a far layer is upscaled.

precision mediump float;

#include "cloud-discs.glsl"

in vec4 vQuad;
in vec4 vDiscs;
in vec4 vColour;

out vec4 fragColour;

void main() {
  float squared = dot(vQuad.xy, vQuad.xy);
  vec4 discs = vDiscs + squared * CURVATURES;
  vec2 pairs = min(discs.xy, discs.zw);
  float front = min(pairs.y, vQuad.z + squared * MIDDLE_CURVATURE);
  // The band from y = 0 to 1 gives a cloud its flat base, and a string its two edges.
  float signedDistance = max(min(pairs.x, front), abs(vQuad.y - 0.5) - 0.5);
  float sharpness = vQuad.w;

  // The front discs look like a second sheet of card, with a drop shadow on the discs behind.
  float shade = clamp(min(1.0 - 9.0 * front, front * sharpness + 0.5), 0.0, 1.0);
  float coverage = clamp(0.5 - signedDistance * sharpness, 0.0, 1.0);
  fragColour = vColour * (coverage - coverage * shade * vec4(0.13, 0.09, 0.03, 0.0));
}
