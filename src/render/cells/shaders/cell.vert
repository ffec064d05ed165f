// A vertex of a baked cell. `cell-writer.ts` describes the packing.

uniform vec2 cellCorner;

in vec4 positionAndLift;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;
in vec4 packedEdgeDistances;

void main() {
  vec3 position = positionAndLift.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  if (normalAndRole.w == DECORATION) {
    float lift = positionAndLift.w / STEPS_PER_METRE;
    float popUp = popUpAmount(position);
    // It hinges backwards, and at the very end sinks into what it stands on.
    position.y -= lift * (1.0 - popUp) + 0.3 * (1.0 - min(1.0, popUp * 8.0));
    position.z += lift * sqrt(1.0 - popUp * popUp);
  }
  emit(Surface(
    position,
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
    vec3(packedUv / STEPS_PER_REPEAT, colourAndLayer.a),
    exp2(packedEdgeDistances / STEPS_PER_DOUBLING) - 1.0,
    normalAndRole.w,
    false
  ));
}
