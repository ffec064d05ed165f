// Packs the light buffer and the G-buffer's upsampling key into one RGBA8 target, so that the material pass
// needs one cheap texture read a pixel instead of two costlier ones.

uniform mediump sampler2D source;  // the light buffer: diffuse colour in RGB, specular intensity in A
uniform mediump sampler2D gBuffer;
uniform float range;                // the multiplier that decodes the light buffer's values

out mediump vec4 fragColour;

const mediump float COMPRESSION = 0.9;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  mediump vec4 light = texelFetch(source, texel, 0) * range;
  mediump float brightest = max(light.r, max(light.g, light.b));
  // Lighting is in gamma space, where adding two lights looks far too bright, so the sum is compressed with a
  // Reinhard curve. The specular is stored as an intensity only, so it takes the diffuse light's colour.
  mediump float gain = 1.0 / (1.0 + COMPRESSION * brightest) + light.a / (brightest + 0.01);
  fragColour = vec4(light.rgb * (gain / PACKED_LIGHT_RANGE), texelFetch(gBuffer, texel, 0).a);
}
