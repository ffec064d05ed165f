// Shading underground, which looks the same at every hour. The lamps' light is baked into the vertex colours.
// An indoor vertex takes the full sun or moon, with no shadow, and a gain that brings that light to white.

// xy: the z of the nearest tunnel's ends; z: that gain; w: the warm emission that whitens moonlight
uniform vec4 tunnel;

const vec3 TUNNEL_AIR = vec3(0.07, 0.07, 0.15);

// 0 in the open and 1 in a tunnel, as `indoorAmount` in `tunnel.ts`.
float indoorAmount(vec3 position) {
  float fromPortal = min(position.z - tunnel.x, tunnel.y - position.z);
  return clamp(min(fromPortal * (1.0 / DAYLIGHT_SPILL), TUNNEL_ROOF - position.y), 0.0, 1.0);
}

// The opacity of a tunnel's dark haze.
float tunnelHazeAt(float distance) {
  return min(0.8, distance * 0.004);
}

// Baked light is too smooth to tell adjacent faces apart, and moving objects have none.
float tunnelShading(vec3 normal) {
  return tunnel.z * (0.94 + dot(normal, vec3(-0.07, 0.11, -0.11)));
}
