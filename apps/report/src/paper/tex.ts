const tex = String.raw;

/** The formulas of the paper's page. */
export const TEX = {
  pattern: tex`G(\varepsilon) = 2(2q+1)\cos^{2q}\varepsilon`,
  patternRange: tex`0 \le \varepsilon < \pi/2`,
  sum: tex`\gamma = \bar P \left(\frac{\lambda}{4\pi}\right)^4 \left[\sum_m \frac{\sqrt{G(\varepsilon_{q,m})\,G(\varepsilon_{p,m})}}{r_{q,m}\,r_{p,m}}\right]^2`,
  farField: tex`\gamma_\text{UPW} = \bar P \left(\frac{\lambda}{4\pi}\right)^4 M^2\,\frac{G(\varepsilon_q)\,G(\varepsilon_p)}{r_q^2\,r_p^2}`,
  bounds: tex`f(R_1) \le \gamma \le f(R_2)`,
  radii: tex`R_1 = \frac{L}{2},\quad R_2 = \frac{L}{\sqrt 2},\quad \rho = \frac{r_q}{r_p}`,
  disk: tex`f(R) = \bar P\,\frac{\lambda^4 (2q+1)^2}{16\pi^2 d^4}\,\rho^2 I^2`,
  diskIntegral: tex`I = \int_0^{\arctan(R/r_q)} \frac{\cos^{2q}\alpha\,\tan\alpha\;\mathrm{d}\alpha}{[\rho^2 + (1-\rho^2)\cos^2\alpha]^{(q+1)/2}}`,
  row: tex`\gamma = \bar P\,\frac{\lambda^4 \cos\varepsilon_p \cos\varphi_q}{4\pi^4 d^2 r_p^2} \left[F\left(\frac{\alpha_1}{2}\,\middle|\,2\right) + F\left(\frac{\alpha_2}{2}\,\middle|\,2\right)\right]^2`,
  rowLimit: tex`\gamma \to \bar P\,\frac{\lambda^4 \cos\varepsilon_p \cos\varphi_q}{\pi^4 d^2 r_p^2}\,F\left(\frac{\pi}{4}\,\middle|\,2\right)^2`,
  rankOne: tex`\gamma = N \bar P \left(\frac{\lambda}{4\pi}\right)^4 \frac{G(\varepsilon_q)}{r_q^2} \left[\sum_m \frac{\sqrt{G(\varepsilon_{p,m})}}{r_{p,m}}\right]^2`,
  rankOneDisk: tex`U(R) = N \bar P\,\frac{\lambda^4 r_p^2 \cos\varepsilon_q}{\pi^2 d^4 r_q^2} \left[\left(1 + \frac{R^2}{r_p^2}\right)^{1/4} - 1\right]^2`,
  bestBeam: tex`\gamma = \bar P \, \max\nolimits_{v} \left[\sum_m |g_m|\,|(Hv)_m|\right]^2`,
} as const;
