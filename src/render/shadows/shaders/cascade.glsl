// The sun's view. Its picture plane is the ground, so a point's place is where its shadow falls and
// its depth is its height.

uniform vec3 cascade;  // the middle of the cascade's near edge, and 1 / its size

// From -0.5 to 0.5 across, and from 0 to 1 ahead.
vec2 toCascadeSpace(vec3 position) {
  return (position.xz + position.y * vec2(SHADOW_SLOPE_X, SHADOW_SLOPE_Z) - cascade.xy) * cascade.z;
}
