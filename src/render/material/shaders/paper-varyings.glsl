// What the paper material's vertex stage hands to its fragment stage. Each defines VARYING as its own direction.
// Only texture coordinates need 32 bits. Values are packed in fours, because a Mali pays for each varying stored.

VARYING highp vec4 vUvs;              // xy: in the texture array; zw: in the light map
VARYING mediump vec4 vColour;         // rgb: the paper's colour × SHADE_GAIN; a: the sun's diffuse term
VARYING mediump vec4 vHaze;           // rgb: the haze colour to add; a: the multiplier for the surface's colour
// x: the texture layer; y: sun visibility under the lowest baked shadow; z: ambient occlusion's strength;
// w: opacity, or in FAR the contrast of windows. y and z are linear in height, and so are clamped only after interpolation.
VARYING mediump vec4 vSurface;

#ifdef COARSE
// With no outlines these are not varyings, and the compiler drops the work on them. vSurface.z is the least sunlight.
mediump vec4 vEdgeDistances;
mediump vec4 vOutline;
#else
VARYING mediump vec4 vEdgeDistances;  // the distance to each of the face's four edges, in outline widths
VARYING mediump vec4 vOutline;        // rgb: the outline's colour; a: the least sunlight, even in shadow
#endif

#ifdef NIGHT
VARYING highp vec2 vRoom;     // the position on the wall, in rooms
// x: the fraction of rooms that are lit × WINDOW_SHARPNESS; y: their brightness; z: emissive strength; w: the square root of the
// city glow's strength
VARYING mediump vec4 vNight;
#endif

#ifdef LIT
VARYING highp vec2 vPointLighting;  // x: the upsampling key; y: the gain for point lights
#endif

#ifdef SHADOWED
VARYING highp vec3 vShadowCoord;  // xy: in cascade space; z: the height in metres
#endif

const mediump vec3 INK = vec3(0.2, 0.25, 0.37);
const mediump vec3 CREAM = vec3(1.0, 0.973, 0.918);

// A baked shadow's edge fades by this much for each metre of height.
const mediump float SHADOW_SHARPNESS = 0.3;

// A room lights up over 1 / this of the occupancy.
const mediump float WINDOW_SHARPNESS = 9.0;
