// Draws a crescent moon (a signed distance field), a four-pointed star or the moon's string. All are blended
// additively over the sky.

in vec4 vQuad;

out mediump vec4 fragColour;

void main() {
  vec2 p = vQuad.xy;
  float signedDistance = max(length(p) - 1.0, 0.86 - distance(p, vec2(-0.46, 0.24)));
  mediump float crescent = clamp(0.5 - signedDistance * 0.8 / (fwidth(signedDistance) + 1e-5), 0.0, 1.0);
  mediump float halo = max(0.0, 1.0 - length(p) / 2.2);
  // The moon has two tones, to suggest a crease along its middle, and a faint halo.
  mediump float moon = crescent * (0.82 + 0.18 * smoothstep(0.72, 0.8, distance(p, vec2(-0.04, 0.02)))) + 0.3 * halo * halo;

  vec2 arms = abs(p);
  mediump float star = clamp(1.5 - 1.5 * (arms.x + arms.y) - 5.0 * arms.x * arms.y, 0.0, 1.0);
  mediump float shape = vQuad.z < 0.5 ? star : vQuad.z < 1.5 ? moon : 1.0 - arms.x;
  fragColour = vec4(vec3(1.05, 0.9, 0.5) * (shape * vQuad.w), 0.0);
}
