// A vertex of a baked cell. `cell-writer.ts` describes the packing.

uniform vec2 cellCorner;

in vec4 placeAndLift;
in vec2 repeat;
in vec4 colourAndSheet;
in vec4 normalAndRole;
in vec4 edges;

void main() {
  vec3 place = placeAndLift.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  if (normalAndRole.w == DECORATION) {
    float lift = placeAndLift.w / STEPS_PER_METRE;
    float up = unfolded(place);
    // It hinges backwards, and at the very end sinks into what it stands on.
    place.y -= lift * (1.0 - up) + 0.3 * (1.0 - min(1.0, up * 8.0));
    place.z += lift * sqrt(1.0 - up * up);
  }
  emit(Surface(
    place,
    normalAndRole.xyz / 127.0,
    colourAndSheet.rgb / 255.0,
    vec3(repeat / STEPS_PER_REPEAT, colourAndSheet.a),
    exp2(edges / STEPS_PER_DOUBLING) - 1.0,
    normalAndRole.w,
    false
  ));
}
