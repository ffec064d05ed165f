// Gathers the upsampling keys of the 2 × 2 G-buffer texels that have this one at their upper right, so that
// the material reads all four at once. WebGL 2 has no `textureGather`.

uniform mediump sampler2D source;  // the G-buffer

out mediump vec4 fragColour;

void main() {
  ivec2 high = ivec2(gl_FragCoord.xy);
  ivec2 low = max(high - 1, 0);
  fragColour = vec4(
    texelFetch(source, low, 0).a,
    texelFetch(source, ivec2(high.x, low.y), 0).a,
    texelFetch(source, ivec2(low.x, high.y), 0).a,
    texelFetch(source, high, 0).a
  );
}
