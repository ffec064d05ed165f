// Packs the light buffer and the G-buffer into the four bytes that the material pass needs, so that it
// makes one cheap read a pixel instead of two dear ones.

uniform mediump sampler2D source;  // diffuse, and the brightness of the specular
uniform mediump sampler2D gBuffer;
uniform float range;                // the light that 1 stands for

out mediump vec4 fragColour;

const mediump float COMPRESSION = 0.9;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  mediump vec4 light = texelFetch(source, texel, 0) * range;
  mediump float brightest = max(light.r, max(light.g, light.b));
  // Colours here are as the screen shows them, where two lamps are far from twice as bright as one.
  // The light buffer has no room for the specular's colour, so it borrows the diffuse's.
  mediump float gain = 1.0 / (1.0 + COMPRESSION * brightest) + light.a / (brightest + 0.01);
  fragColour = vec4(light.rgb * (gain / PACKED_LIGHT_RANGE), texelFetch(gBuffer, texel, 0).a);
}
