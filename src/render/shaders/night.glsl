// What night adds to paper on every tier and in every layer, with no texture read of its own.

uniform vec3 cityGlow;

in vec4 vRooms;
in mediump vec4 vFill;
in mediump vec2 vShine;

const float GLOW_HEIGHT = 34.0;

// The sky's fill from above, and the streets' glow from below.
mediump vec3 nightLight(float height) {
  mediump float low = max(0.0, 1.0 - height / GLOW_HEIGHT);
  return vFill.rgb + cityGlow * (low * low * vFill.a);
}

// Windows, bulbs and glowing folds. Room (0, 0) is the first to be lit.
mediump vec3 givenOff(mediump vec3 print, mediump float line) {
  vec2 room = fract(floor(vRooms.xy) * vec2(0.7548, 0.5698));
  mediump float bedtime = fract(room.x * (room.y + 5.7) * 41.3);
  mediump float lit = clamp((vRooms.w - bedtime) * 12.0, 0.0, 1.0) * print.g * vRooms.z;
  mediump vec3 lamp = vec3(1.08, 0.78, 0.27) - bedtime * vec3(0.0, 0.6, 0.6);
  return lamp * lit + vec3(1.08, 0.8, 0.36) * (print.b * vShine.x + line * vShine.y);
}
