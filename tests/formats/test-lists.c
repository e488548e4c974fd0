/* networkx's edge lists, and labelled matrices. */
#include "cases.h"

static const Case edge_lists[] = {
    {"dictionaries", "a b {'weight': 3, 'capacity': 2.5}\nb c {}\n",
     "a; b; c | a>b*3[0,5/2]; b>c[0,]", "networkx edge list\n--undirected"},
    {"two-way", "# made\na b {}\n", "a; b | a>b[0,]; b>a[0,]", NULL, {.undirected = TRUE}},
    {"commas", "New York,Rome,{'weight': 3, 'n': 1}\n", "New York; Rome | New York>Rome*3"},
    {"tabs", "Lee, K\tO'Neil\t{'weight': 3}\n", "Lee, K; O'Neil | Lee, K>O'Neil*3"},
    {"commas-in-names", "Lee,K Ng,A {}\n", "Lee,K; Ng,A | Lee,K>Ng,A"},
    {"nested", "a b {'at': [(1, 2), {'x': '}'}], 'say': \"it's, \\\"so\\\"\", 'weight': 2}\n",
     "a; b | a>b*2"},
    {"numpy", "a b {'weight': np.float64(0.5), 'capacity': np.int64(4)}\n", "a; b | a>b*1/2[0,4]"},
    {"other-literals",
     "a b {u'weight': Fraction(1, 3), 'capacity': inf, 'lower': None, 'enabled': False}\n",
     "a; b | a>b*1/3[0,] off"},
    {"escapes", "a b {'w\\x65ight': Decimal('1.5'), '\\u00e9': 1}\n", "a; b | a>b*3/2", "“é”"},
    {"json", "1 2 {\"weight\": 1e-05}\n", "1; 2 | 1>2*1/100000"},
    {"tuples",
     "(0, 0) ('a b', 1) 5\n(0, 0) s 7\n",
     "(0, 0); ('a b', 1); s | (0, 0)>('a b', 1)*5; (0, 0)>s*7",
     NULL,
     {.columns = {[WEIR_ROLE_WEIGHT] = "3"}}},
    {"tuples-and-commas", "(0, 0),(0, 1)\n", "(0, 0); (0, 1) | (0, 0)>(0, 1)"},
    {"brackets-in-a-table", "Hill (east),Town\nTown,Bay\n",
     "Hill (east); Town; Bay | Hill (east)>Town; Town>Bay", "Read as CSV"},
    {"spaces-in-names", "a b {}\nNew York Rome {}\n", NULL, "line 2\nwith a tab"},
    {"cut-short", "a b {}\nb c {'weight': 1", NULL, "line 2\nnever closed"},
    {"no-value", "a b {'weight'}\n", NULL, "line 1\nnot a key and a value"},
    {"word", "a b {'weight': 'heavy'}\n", NULL, "line 1, “weight”\nheavy"},
};

#define CELLS "a,0,4,0\nb,0,0,2\nc,7,0,0\n"
#define RING "a; b; c | a>b; b>c; c>a"

static const Case matrices[] = {
    {"numbers-unused", ",a,b,c\n" CELLS, RING,
     "warning: The matrix does not say\n--column capacity=value"},
    {"numbers-chosen",
     ",a,b,c\n" CELLS,
     "a; b; c | a>b*4; b>c*2; c>a*7",
     "!warning",
     {.columns = {[WEIR_ROLE_WEIGHT] = "value"}}},
    {"corner", "Capacity (MW),a,b,c\n" CELLS, "a; b; c | a>b[0,4]; b>c[0,2]; c>a[0,7]", "!warning"},
    {"arcs-are-none", "from,to,note\ns,a,b\na,x,\nb,x,\n", "s; a; x; b | s>a; a>x; b>x"},
    {"from-and-to", "from\\to,a,b,c\n" CELLS, RING},
    {"ticks", ";a;b;c\na;;x;\nb;0;0;TRUE\nc;1;-;\n", RING, "!warning"},
    {"no-corner", "\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 0 0 1\n\"c\" 1 0 0\n", RING},
    {"other-order", ",a,b,c\nc,1,0,0\na,0,1,0\nb,0,0,1\n", "a; b; c | c>a; a>b; b>c"},
    {"numbered", ",0,1,2\n0,0,1,0\n1,0,0,1\n2,1.0,0.0,0\n", "0; 1; 2 | 0>1; 1>2; 2>0"},
    {"title-and-totals", "Links\n\n,a,b,c,Total\na,0,1,0,1\nb,0,0,1,1\nc,1,0,0,1\nTotal,1,1,1,3\n",
     RING, "totals\n1 line above"},
    {"loop", ",a,b\na,1,1\nb,0,0\n", "a; b | a>a; a>b"},
    {"only-the-ends-in-use", "from,b,c\na,1,1\nb,0,1\nc,1,0\n", "b; c; a | a>b; a>c; b>c; c>b"},
    {"symmetric", ",a,b\na,0,1\nb,1,0\n", "a; b | a>b[0,]; b>a[0,]", NULL, {.undirected = TRUE}},
    {"distances", ",a,b,c\na,0,1,inf\nb,inf,0,1\nc,1,inf,0\n", RING,
     "warning: 3 cells are infinite"},
    {"cut-short", ",a,b,c\na,0,1,0\nb,0,0,1\n", "a; b; c | a>b; b>c",
     "warning: These names have no row\n“c”"},
    {"word", ",a,b,c\na,0,1,0\nb,0,0,1\nc,much,0,0\n", NULL, "line 4\n“much”"},
    {"row-twice", ",a,b,c\n" CELLS "a,0,0,1\n", NULL, "line 5\n“a” is listed twice"},
    {"too-wide", ",a,b,c\na,0,1,0\nb,0,0,1,5\nc,1,0,0\n", NULL, "line 3\nbeyond the last column"},
    {"arcs-that-look-like-one", "1,2,3\n2,3,5\n3,1,4\n", "1; 2; 3 | 1>2; 2>3; 3>1", "Read as CSV"},
};

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  ADD_CASES ("edge-list", edge_lists);
  ADD_CASES ("matrix", matrices);
  return g_test_run ();
}
