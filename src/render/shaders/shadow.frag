// The plane's shadow: multiplies what is under it by the instance's tint.

in mediump vec4 vColour;

out mediump vec4 pixel;

void main() {
  pixel = vec4(vColour.rgb, 1.0);
}
