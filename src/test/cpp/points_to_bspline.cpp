// Times Open CASCADE's cubic C2 approximation, for peers_curves.py. Reads "x y" lines, and takes the tolerance as its
// argument. Prints the number of control points and the median time in milliseconds.
#include <GeomAPI_PointsToBSpline.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TColgp_Array1OfPnt.hxx>
#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>
#include <vector>

int main(int, char** arguments) {
  std::vector<gp_Pnt> read;
  for (double x, y; std::cin >> x >> y;) read.emplace_back(x, y, 0);
  const TColgp_Array1OfPnt points(read.front(), 1, static_cast<int>(read.size()));
  const double tolerance = std::stod(arguments[1]);
  std::vector<double> millis;
  int poles = 0;
  for (int run = 0; run < 5; run++) {
    const auto start = std::chrono::steady_clock::now();
    poles = GeomAPI_PointsToBSpline(points, 3, 3, GeomAbs_C2, tolerance).Curve()->NbPoles();
    millis.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(millis.begin(), millis.end());
  std::cout << poles << ' ' << millis[millis.size() / 2] << '\n';
}
