// What night adds to paper on every tier and in every layer, with no texture read of its own.

uniform vec3 cityGlow;

in mediump vec3 vRooms;
in mediump vec2 vGlow;

const mediump vec3 LANTERN = vec3(1.0, 0.78, 0.4);
const mediump vec3 ROOM_LAMP = vec3(1.08, 0.68, 0.2);

mediump vec3 nightLight() {
  mediump float low = max(0.0, vGlow.y);
  return LANTERN * vGlow.x + cityGlow * (low * low);
}

// Each room has its turn to be lit, and the first are the brightest.
mediump vec3 litWindow(mediump float glass) {
  vec2 room = floor(vPrint.xy * round(vRooms.x));
  mediump float turn = fract(dot(room, vec2(0.7548, 0.1213)) * dot(room, vec2(0.3247, 0.5698)));
  return ROOM_LAMP * (clamp((vRooms.y - turn) * 9.0, 0.0, 1.25 - 0.7 * turn) * glass * vRooms.z);
}
