// A placeholder fragment shader for the stencil pass, which has colour writes disabled.

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(0.0);
}
