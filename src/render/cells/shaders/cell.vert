// Vertex shader for baked cells: unpacks a vertex and passes it to `emit`. `cell-writer.ts` describes the
// vertex format.

uniform vec2 cellCorner;
uniform float decorationDistance;  // the draw distance of decoration, in metres

in vec4 positionAndLift;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;
in vec4 packedEdgeDistances;

void main() {
  vec3 position = positionAndLift.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  if (normalAndRole.w == DECORATION) {
    float lift = positionAndLift.w / STEPS_PER_METRE;
    float popUp = 1.0 - smoothstep(POP_UP_UPRIGHT, POP_UP_FLAT, distance(position, eye) / decorationDistance);
    // As decoration recedes it hinges backwards until flat, and then sinks into the surface below it to disappear.
    position.y -= lift * (1.0 - popUp) + 0.3 * (1.0 - min(1.0, popUp * 8.0));
    position.z += lift * sqrt(1.0 - popUp * popUp);
  }
  emit(position, packedUv / STEPS_PER_REPEAT, Surface(
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
    exp2(packedEdgeDistances / STEPS_PER_DOUBLING) - 1.0,
    colourAndLayer.a,
    normalAndRole.w,
    false
  ));
}
