/**
 * Meshes from point clouds: normals, a trivariate B-spline that is zero on the surface, and marching cubes.
 *
 * <ol>
 *   <li>{@code Scan} checks the cloud and samples it as {@code Patches}, which {@code Normals} orients.
 *   <li>{@code Sites} asks for zero at the points, and for the signed distance beside them.
 *   <li>{@code Multilevel} fits a spline to the sites, on one {@code Net} after another.
 *   <li>{@code Mesher} extracts its {@code LevelSet} by {@code MarchingCubes}, trims it and drops stray {@code Shells}.
 *   <li>{@code ScanJudge} measures the {@code Deviations} of the points from that mesh.
 * </ol>
 *
 * <p>A method repeats the last four through its {@code ScanJob}. Between meshes, {@code CompactScan} goes by a
 * {@code Forecast} of the deviations, and mends the last few with a {@code Nudge}.
 *
 * <p>Inside this package, places and vectors lie in flat arrays as x, y, z, x, y, z, and the values on a grid as
 * [x][y][z].
 */
@NullMarked
package batten.fit.scan;

import org.jspecify.annotations.NullMarked;
