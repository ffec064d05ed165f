// The paper moon and stars. They hang at the far plane, and are let down on their strings at dusk.
// Face 0 is the moon's string, face 1 the moon, and the rest are stars.

#include "quad-corner.glsl"
#include "view.glsl"

uniform vec4 heavens;  // darkness; a cycle from 0 to 1; the moon's x and y, at a depth of 1

out vec4 vCard;  // place on the card; 0 for a star, 1 for the moon, 2 for the string; brightness

const float MOON_RADIUS = 0.075;
const float TURN = 6.2831853;

void main() {
  int face = gl_VertexID / 4;
  vec2 card = faceCorner() * 2.0 - 1.0;
  float raised = 1.0 - heavens.x;
  vec2 moon = heavens.zw + vec2(0.006 * sin(heavens.y * TURN), raised * raised * 0.7);

  vec2 place;
  if (face == 0) {
    place = moon + vec2(card.x * 0.004, MOON_RADIUS * 0.9 + max(0.0, card.y));
    vCard = vec4(card, 2.0, heavens.x * 0.3);
  } else if (face == 1) {
    place = moon + card * MOON_RADIUS * 2.2;
    vCard = vec4(card * 2.2, 1.0, heavens.x);
  } else {
    // An even scatter that shows no grid.
    vec3 lot = fract(float(face) * vec3(0.8192, 0.671, 0.5497) + 0.07 * sin(float(face * face)));
    place = vec2(lot.x * 2.8 - 1.4, 0.14 + lot.y * 0.85);
    float twinkle = 0.8 + 0.2 * sin((heavens.y * 3.0 + lot.x * 40.0) * TURN);
    float shown = smoothstep(0.6, 1.0, heavens.x) * smoothstep(0.1, 0.4, place.y);
    vCard = vec4(card, 0.0, twinkle * shown * (0.5 + 0.5 * lot.z));
    place += card * (0.009 + 0.014 * lot.z * lot.z * lot.z);
  }
  vCard.w *= exposure;
  gl_Position = (viewProjection * vec4(place, 1.0, 0.0)).xyww;
}
