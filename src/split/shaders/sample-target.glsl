// Samples a render target of which only a corner is in use. UVs are clamped half a texel inside that
// corner, so that bilinear filtering never blends in the unused part.

uniform mediump sampler2D source;
uniform vec4 sourceArea;  // xy: the fraction of the texture in use; zw: the size of a texel

mediump vec3 sampleSource(vec2 uv) {
  return textureLod(source, min(uv, sourceArea.xy - 0.5 * sourceArea.zw), 0.0).rgb;
}
