// Camera, sky and haze (distance fog) uniforms shared by the vertex shaders. Positions are relative to a
// floating origin that follows the camera, so they keep their precision however far the flight goes.

uniform mat4 viewProjection;
uniform mat4 viewMatrix;
uniform vec3 eye;
uniform vec3 skyLow;
uniform vec3 skyMiddle;
uniform vec3 skyHigh;
uniform vec2 hazeRange;  // x: the distance at which haze starts; y: 1 / (end - start)
uniform float exposure;  // below 1 when drawing in HDR, to leave headroom above white
uniform vec4 debugTint;  // the overlay's tint: colour and opacity

// The sky gradient's colour in a direction, given the y component of its unit vector. It is mirrored below the
// horizon, so that only the horizon glows, and the haze over a city seen from above is blue.
vec3 skyColour(float directionY) {
  vec3 low = mix(skyLow, skyMiddle, smoothstep(-0.02, 0.26, abs(directionY)));
  return mix(low, skyHigh, smoothstep(0.14, 0.56, abs(directionY)));
}

// The haze's opacity, from 0 to 1. It rises slowly at first, so that distant buildings keep their colours,
// and reaches 1 at the view distance.
float hazeAt(float distance) {
  float depth = clamp((distance - hazeRange.x) * hazeRange.y, 0.0, 1.0);
  float squared = depth * depth;
  return 0.3 * depth + 0.7 * squared * squared * squared;
}
