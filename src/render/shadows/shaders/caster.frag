// Writes a shadow caster: R is sqrt(height) × coverage, and G is coverage. Unlike plain depth, these can be
// filtered and blurred. The square root gives the 8 bits more precision near the ground.

in float vHeight;

out mediump vec4 fragColour;

void main() {
  float coverage = step(0.25 / TALLEST_CASTER, vHeight);
  fragColour = vec4(sqrt(clamp(vHeight, 0.0, 1.0)) * coverage, coverage, 0.0, 0.0);
}
