// Bilateral upsampling of the low-resolution light buffer, in the full-resolution material pass. Bilinear
// filtering would bleed light across silhouettes, so each texel has a key that identifies its surface. Each
// of the four nearest texels whose key differs from this pixel's pushes the bilinear sample away from itself.
// That takes two texture reads and no branch.

uniform mediump sampler2D packedLight;
uniform mediump sampler2D lightKeys;  // see `gather-keys.frag`
uniform highp vec4 packedLightArea;
uniform highp vec4 pixelToLightTexel;  // xy: the scale from gl_FragCoord; zw: the centre of the last texel in use, less a little

// Keys that differ by less than this count as the same surface, and by twice this as different ones.
const mediump float KEY_TOLERANCE = 0.008;

// Returns what `pack-light.frag` wrote.
mediump vec4 upsampleLight(mediump float key) {
  highp vec2 position = min(gl_FragCoord.xy * pixelToLightTexel.xy, pixelToLightTexel.zw);
  highp vec2 corner = roundEven(position);
  mediump vec4 keys = texelFetch(lightKeys, ivec2(corner), 0);
  mediump vec4 differs = clamp(abs(keys - key) / KEY_TOLERANCE - 1.0, 0.0, 1.0);
  mediump vec2 diagonals = differs.xy - differs.wz;
  mediump vec2 offset = position - corner;
  offset = clamp(offset + diagonals.x + vec2(-diagonals.y, diagonals.y), -0.5, 0.5);
  return textureLod(packedLight, (corner + offset) * packedLightArea.zw, 0.0);
}
