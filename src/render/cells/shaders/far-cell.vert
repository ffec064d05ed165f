// Vertex shader for the coarser LODs in a far layer. Nothing there pops up, geomorphs or fades, so it does less than
// `cell.vert`. Without outlines it also reads less of each vertex.

uniform vec2 cellCorner;

in vec4 positionAndExtra;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;
#ifndef COARSE
in vec4 packedEdgeDistances;
#endif

void main() {
  vec3 position = positionAndExtra.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  emit(position, packedUv / STEPS_PER_REPEAT, Surface(
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
#ifdef COARSE
    vec4(0.0),
#else
    exp2(packedEdgeDistances / STEPS_PER_DOUBLING) - 1.0,
#endif
    colourAndLayer.a,
    normalAndRole.w,
    1.0,
    false
  ));
}
