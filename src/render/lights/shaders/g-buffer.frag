in mediump vec4 vGBuffer;

out mediump vec4 fragColour;

void main() {
  fragColour = vGBuffer;
}
