/* Exact numbers against GMP, around the edges of the small form, and their text. */
#include "core/weir-error.h"
#include "random-problem.h"

static void random_whole (mpz_ptr value) {
  static const int bits[] = {0, 1, 3, 20, 31, 32, 62, 63, 64, 126, 200};
  mpz_set_ui (value, (gulong) g_test_rand_int_range (1, 4));
  mpz_mul_2exp (value, value, (mp_bitcnt_t) bits[g_test_rand_int_range (0, G_N_ELEMENTS (bits))]);
  mpz_sub_ui (value, value, (gulong) g_test_rand_int_range (0, 2));
}

static void random_pair (WeirNumber *number, mpq_ptr value) {
  random_whole (mpq_numref (value));
  random_whole (mpq_denref (value));
  if (g_test_rand_bit () || mpz_sgn (mpq_denref (value)) == 0) mpz_set_ui (mpq_denref (value), 1);
  mpq_canonicalize (value);
  if (g_test_rand_bit ()) mpq_neg (value, value);
  weir_number_set_mpq (number, value);
}

/* Equal text, and the one form that this value has. */
static void assert_is (const WeirNumber *number, mpq_srcptr value) {
  char text[512];
  g_auto (WeirNumber) parsed = {0};
  gmp_snprintf (text, sizeof text, "%Qd", value);
  assert_number (number, text);
  g_assert_true (weir_number_parse (&parsed, text, -1, NULL));
  g_assert_true (weir_number_equal (number, &parsed));
  g_assert_cmpuint (weir_number_hash (number), ==, weir_number_hash (&parsed));
}

static void test_arithmetic (void) {
  static const struct {
    void (*ours) (WeirNumber *, const WeirNumber *, const WeirNumber *);
    void (*theirs) (mpq_ptr, mpq_srcptr, mpq_srcptr);
  } operations[] = {{weir_number_add, mpq_add},
                    {weir_number_sub, mpq_sub},
                    {weir_number_mul, mpq_mul},
                    {weir_number_div, mpq_div}};
  mpq_t p, q, r;
  mpq_inits (p, q, r, NULL);
  for (guint i = 0; i < 40000; i++) {
    g_auto (WeirNumber) a = {0};
    g_auto (WeirNumber) b = {0};
    random_pair (&a, p);
    random_pair (&b, q);
    g_assert_cmpint (weir_number_compare (&a, &b), ==, CLAMP (mpq_cmp (p, q), -1, 1));
    if (mpq_sgn (q) == 0 && i % 4 == 3) continue;
    /* In place, and half of the time while another number shares the storage. */
    g_auto (WeirNumber) shared = weir_number_copy (i % 8 < 4 ? &a : &b);
    operations[i % 4].ours (&a, &a, &b);
    operations[i % 4].theirs (r, p, q);
    assert_is (&a, r);
    assert_is (&shared, i % 8 < 4 ? p : q);
    (i % 3 == 0 ? weir_number_floor : weir_number_ceil) (&a, &a);
    (i % 3 == 0 ? mpz_fdiv_q : mpz_cdiv_q) (mpq_numref (r), mpq_numref (r), mpq_denref (r));
    mpz_set_ui (mpq_denref (r), 1);
    assert_is (&a, r);
  }
  mpq_clears (p, q, r, NULL);
}

static void random_integer (WeirNumber *number) {
  mpz_t value;
  mpz_init (value);
  random_whole (value);
  if (g_test_rand_bit ()) mpz_neg (value, value);
  weir_number_set_mpz (number, value);
  mpz_clear (value);
}

/* Two of the factors hold the divisor, so that no remainder is left. */
static void test_eliminate (void) {
  for (guint i = 0; i < 20000; i++) {
    g_auto (WeirNumber) entry = {0}, a = {0}, b = {0}, c = {0}, divisor = {0}, expected = {0};
    WeirNumber *const numbers[] = {&entry, &a, &b, &c, &divisor};
    for (gsize k = 0; k < G_N_ELEMENTS (numbers); k++)
      random_integer (numbers[k]);
    if (weir_number_sign (&divisor) == 0) continue;
    weir_number_mul (&expected, &entry, &a);
    weir_number_sub_product (&expected, &b, &c);
    weir_number_mul (&a, &a, &divisor);
    weir_number_mul (&c, &c, &divisor);
    weir_number_eliminate (&entry, &a, &b, &c, &divisor);
    g_assert_true (weir_number_equal (&entry, &expected));
  }
}

static void test_wide_integers (void) {
  g_auto (WeirNumber) number = {0};
  weir_number_set_int (&number, G_MININT64);
  weir_number_neg (&number, &number);
  assert_number (&number, "9223372036854775808");
  __int128 wide = -((__int128) 5 << 120) - 3;
  weir_number_set_int128 (&number, wide);
  g_assert_true (weir_number_to_int128 (&number) == wide);
  g_assert_cmpuint (weir_number_bits (&number), ==, 123);
}

static void test_wide_fractions (void) {
  mpq_t value;
  mpq_init (value);
  for (guint i = 0; i < 20000; i++) {
    g_auto (WeirNumber) number = {0};
    __int128 terms[2];
    const gulong factor = (gulong) g_test_rand_int_range (1, 100);
    for (guint j = 0; j < 2; j++) {
      mpz_ptr term = j == 0 ? mpq_numref (value) : mpq_denref (value);
      do {
        random_whole (term);
        mpz_mul_ui (term, term, i % 2 == 0 ? factor : 1);
      } while (mpz_sizeinbase (term, 2) > 127 || (j == 1 && mpz_sgn (term) == 0));
      if (g_test_rand_bit ()) mpz_neg (term, term);
      weir_number_set_mpz (&number, term);
      terms[j] = weir_number_to_int128 (&number);
    }
    weir_number_set_fraction (&number, terms[0], terms[1]);
    mpq_canonicalize (value);
    assert_is (&number, value);
  }
  mpq_clear (value);
}

static void test_parse (void) {
  static const char *const good[][2] = {{"0.1", "1/10"},
                                        {"-14/6", "-7/3"},
                                        {"+2.50e1", "25"},
                                        {"010", "10"},
                                        {"-0", "0"},
                                        {".5E-1", "1/20"},
                                        {"1e22", "10000000000000000000000"}};
  static const char *const bad[] = {"",   "-",  ".",    "1/0", "1/",    "/2",  "1/-2", "1.5/2",
                                    "1e", " 1", "0x10", "1,5", "1e1.5", "NaN", "\xff"};
  g_auto (WeirNumber) number = {0};
  for (guint i = 0; i < G_N_ELEMENTS (good); i++) {
    g_assert_true (weir_number_parse (&number, good[i][0], -1, NULL));
    assert_number (&number, good[i][1]);
  }
  weir_number_set_int (&number, 7);
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_false (weir_number_parse (&number, bad[i], -1, &error));
    g_assert_error (error, WEIR_ERROR, WEIR_ERROR_INVALID);
    assert_number (&number, "7");
  }
  g_autofree char *many = g_strnfill (WEIR_NUMBER_MAX_DIGITS + 1, '7');
  const char *const too_large[] = {many, "1e1001", "1e-99999999999999999999999"};
  for (guint i = 0; i < G_N_ELEMENTS (too_large); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_false (weir_number_parse (&number, too_large[i], -1, &error));
    g_assert_error (error, WEIR_ERROR, WEIR_ERROR_LIMIT);
  }
}

static void test_decimals (void) {
  static const struct {
    const char *value, *decimal, *rounded;
    gboolean exact;
  } rows[] = {{"0", "0", "0", TRUE},
              {"-5/2", "-2.5", "-2.5", TRUE},
              {"2/3", NULL, "0.6667", FALSE},
              {"1/800", "0.00125", "0.00125", TRUE},
              {"99995/10", "9999.5", "10000", FALSE},
              {"123456", "123456", "123500", FALSE},
              {"-15e29", "-1500000000000000000000000000000", "-1.5e+30", TRUE},
              {"1/30000000", NULL, "3.333e-8", FALSE}};
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++) {
    g_auto (WeirNumber) number = {0};
    gboolean exact = !rows[i].exact;
    g_assert_true (weir_number_parse (&number, rows[i].value, -1, NULL));
    g_autofree char *decimal = weir_number_to_decimal (&number);
    g_autofree char *rounded = weir_number_to_rounded (&number, 4, &exact);
    g_assert_cmpstr (decimal, ==, rows[i].decimal);
    g_assert_cmpstr (rounded, ==, rows[i].rounded);
    g_assert_cmpint (exact, ==, rows[i].exact);
  }
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/number/arithmetic", test_arithmetic);
  g_test_add_func ("/number/eliminate", test_eliminate);
  g_test_add_func ("/number/wide-integers", test_wide_integers);
  g_test_add_func ("/number/wide-fractions", test_wide_fractions);
  g_test_add_func ("/number/parse", test_parse);
  g_test_add_func ("/number/decimals", test_decimals);
  return g_test_run ();
}
