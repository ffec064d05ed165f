// Vertex shader for baked cells in a far layer that has no outlines. Nothing there pops up or fades, so it reads
// less of each vertex than `cell.vert` does.

uniform vec2 cellCorner;

in vec4 positionAndExtra;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;

void main() {
  vec3 position = positionAndExtra.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  emit(position, packedUv / STEPS_PER_REPEAT, Surface(
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
    vec4(0.0),
    colourAndLayer.a,
    normalAndRole.w,
    1.0,
    false
  ));
}
