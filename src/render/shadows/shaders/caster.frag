// Writes a shadow caster: R is sqrt(height) × coverage, and G is coverage. Unlike plain depth, these can be
// filtered and blurred. The square root gives the 8 bits more precision near the ground.

out mediump vec4 fragColour;

void main() {
  mediump float height = (1.0 - 2.0 * gl_FragCoord.z) / DEPTH_PER_HEIGHT;
  mediump float coverage = step(0.25 / TALLEST_CASTER, height);
  fragColour = vec4(sqrt(clamp(height, 0.0, 1.0)) * coverage, coverage, 0.0, 0.0);
}
