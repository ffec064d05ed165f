// What every vertex shader knows about the camera and the air. Positions are measured from an anchor
// that follows the camera, so they stay small however far the flight goes.

uniform mat4 viewProjection;
uniform mat4 viewMatrix;
uniform vec3 eye;
uniform vec3 skyLow;
uniform vec3 skyMiddle;
uniform vec3 skyHigh;
uniform vec2 hazeRange;  // where haze begins, and 1 / its depth
uniform float exposure;  // under 1 while the picture keeps room for what is brighter than white
uniform vec4 debugTint;  // colour and strength

// `rise` is the y of a unit direction.
vec3 skyColour(float directionY) {
  vec3 low = mix(skyLow, skyMiddle, smoothstep(-0.02, 0.26, directionY));
  return mix(low, skyHigh, smoothstep(0.14, 0.56, directionY));
}

// Light at first, so that the distance keeps its colours, and complete where the view ends.
float hazeAt(float distance) {
  float depth = clamp((distance - hazeRange.x) * hazeRange.y, 0.0, 1.0);
  float squared = depth * depth;
  return 0.3 * depth + 0.7 * squared * squared * squared;
}
