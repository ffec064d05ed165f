// The shadow projection: an oblique projection along the sunlight onto the ground. A point maps to where its
// shadow falls, and its height serves as its depth.

uniform vec3 cascade;  // xy: the x and z of the midpoint of the cascade's near edge; z: 1 / its size

// Projects a position into the cascade: x runs from -0.5 to 0.5 across it, and y from 0 to 1 forwards.
vec2 toCascadeSpace(vec3 position) {
  return (position.xz + position.y * vec2(SHADOW_SLOPE_X, SHADOW_SLOPE_Z) - cascade.xy) * cascade.z;
}
