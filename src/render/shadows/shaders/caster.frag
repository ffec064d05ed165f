// The shadow map holds cover × height, and cover. Both can be filtered and blurred, which a depth
// could not. The square root spends the eight bits near the ground, where low things cast.

in float vHeight;

out mediump vec4 fragColour;

void main() {
  float coverage = step(0.25 / TALLEST_CASTER, vHeight);
  fragColour = vec4(sqrt(clamp(vHeight, 0.0, 1.0)) * coverage, coverage, 0.0, 0.0);
}
