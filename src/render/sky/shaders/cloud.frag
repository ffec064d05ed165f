// Draws a cloud as a signed distance field of overlapping discs. The edge is antialiased over one pixel of
// the layer that draws it, so it does not look jagged when a far layer is upscaled.

precision mediump float;

uniform vec3 cloudColour;

in vec4 vQuad;
in vec4 vHaze;

out vec4 fragColour;

void main() {
  vec2 p = vQuad.xy;
  float variant = vQuad.z;
  float back = min(distance(p, vec2(-0.1, 0.26)) - 0.48, distance(p, vec2(0.42, 0.1 + 0.1 * variant)) - 0.34);
  float front = min(distance(p, vec2(-0.6, 0.04)) - 0.3 - 0.1 * variant, distance(p, vec2(0.76, 0.0)) - 0.24);
  front = min(front, distance(p, vec2(0.04, -0.12)) - 0.38);
  float signedDistance = max(min(back, front), -p.y);
  float sharpness = 0.8 / (fwidth(signedDistance) + 1e-4);

  // The front discs look like a second sheet of card, with a drop shadow on the discs behind.
  float shade = (1.0 - smoothstep(0.0, 0.1, front)) * clamp(front * sharpness + 0.5, 0.0, 1.0);
  vec3 colour = cloudColour * (1.0 - shade * vec3(0.13, 0.09, 0.03));
  float coverage = clamp(0.5 - signedDistance * sharpness, 0.0, 1.0);
  if (variant < 0.0) {
    colour = cloudColour;
    coverage = (1.0 - abs(p.x)) * vQuad.w * (1.0 - 0.6 * p.y);
  }
  fragColour = vec4(colour * vHaze.rgb, 1.0) * (coverage * vHaze.a);
}
