// Cuts a cloud from overlapping discs. The edge is a pixel soft in whichever layer draws it, so it
// does not stair-step when a far layer is stretched.

uniform vec3 cloudColour;

in vec4 vCard;
in mediump vec4 vHaze;

out mediump vec4 pixel;

void main() {
  vec2 p = vCard.xy;
  float cut = vCard.z;
  float back = min(distance(p, vec2(-0.1, 0.26)) - 0.48, distance(p, vec2(0.42, 0.1 + 0.1 * cut)) - 0.34);
  float front = min(distance(p, vec2(-0.6, 0.04)) - 0.3 - 0.1 * cut, distance(p, vec2(0.76, 0.0)) - 0.24);
  front = min(front, distance(p, vec2(0.04, -0.12)) - 0.38);
  float outside = max(min(back, front), -p.y);
  float soft = 0.8 / (fwidth(outside) + 1e-5);

  // The front discs are a second layer of card, which shades the first.
  mediump float shade = (1.0 - smoothstep(0.0, 0.1, front)) * clamp(front * soft + 0.5, 0.0, 1.0);
  mediump vec3 colour = cloudColour * (1.0 - shade * vec3(0.13, 0.09, 0.03));
  mediump float cover = clamp(0.5 - outside * soft, 0.0, 1.0);
  if (cut < 0.0) {
    colour = cloudColour;
    cover = (1.0 - abs(p.x)) * vCard.w * (1.0 - 0.6 * p.y);
  }
  pixel = vec4(colour * vHaze.rgb, 1.0) * (cover * vHaze.a);
}
