// Vertex shader for baked cells: unpacks a vertex and passes it to `emit`. `cell-writer.ts` describes the
// vertex format.

uniform vec2 cellCorner;
uniform float decorationDistance;  // the draw distance of decoration, in metres
// x: faces that start before this z are being passed; y: 1 to draw only those, or -1 to draw all others
uniform vec2 passed;

in vec4 positionAndExtra;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;
in vec4 packedEdgeDistances;

void main() {
  vec3 position = positionAndExtra.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  float extra = positionAndExtra.w / STEPS_PER_METRE;
  if (normalAndRole.w >= DECORATION) {
    float popUp = 1.0 - smoothstep(POP_UP_UPRIGHT, POP_UP_FLAT, distance(position, eye) / decorationDistance);
    // As decoration recedes it hinges backwards until flat, and then sinks into the surface below it to disappear.
    position.y -= extra * (1.0 - popUp) + 0.3 * (1.0 - min(1.0, popUp * 8.0));
    if (normalAndRole.w != DECAL) position.z += extra * sqrt(1.0 - popUp * popUp);
  } else if ((passed.x - (extra + cellCorner.y)) * passed.y < 0.0) {
    // A face whose corners all coincide is not drawn.
    position = vec3(0.0);
  }
  emit(position, packedUv / STEPS_PER_REPEAT, Surface(
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
    exp2(packedEdgeDistances / STEPS_PER_DOUBLING) - 1.0,
    colourAndLayer.a,
    normalAndRole.w,
    dot(vec4(position, 1.0), nearFade),
    false
  ));
}
