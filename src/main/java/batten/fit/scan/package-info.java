/**
 * Meshes from point clouds: normals, a trivariate B-spline that is zero on the surface, and marching cubes.
 *
 * <p>Inside this package, places and vectors lie in flat arrays as x, y, z, x, y, z, and the values on a grid as
 * [x][y][z].
 */
@NullMarked
package batten.fit.scan;

import org.jspecify.annotations.NullMarked;
