// Reads another layer's picture, never closer than half a texel to the unused part of its texture.

uniform mediump sampler2D picture;
uniform vec4 pictureArea;

mediump vec3 pictureAt(vec2 place) {
  return textureLod(picture, min(place, pictureArea.xy - 0.5 * pictureArea.zw), 0.0).rgb;
}
