// A far layer has no ground in front of its near plane. Filtering would drag sky from there across
// the boundary as a bright line, so that part is filled with the colour of the ground instead.

uniform vec3 groundColour;

in vec4 vSky;

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(vSky.a < 0.0 ? groundColour : vSky.rgb, 1.0);
}
