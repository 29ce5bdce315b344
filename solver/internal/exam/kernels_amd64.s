//go:build !purego

#include "textflag.h"

// func addRowAVX2(sums, row *int32, n int, times int32)
TEXT ·addRowAVX2(SB), NOSPLIT, $0-28
	MOVQ         sums+0(FP), DI
	MOVQ         row+8(FP), SI
	MOVQ         n+16(FP), CX
	MOVL         times+24(FP), AX
	VMOVD        AX, X0
	VPBROADCASTD X0, Y0

vector:
	VPMULLD -32(SI)(CX*4), Y0, Y1
	VPADDD  -32(DI)(CX*4), Y1, Y1
	VMOVDQU Y1, -32(DI)(CX*4)
	SUBQ    $8, CX
	JG      vector

	VZEROUPPER
	RET

// func spreadAVX2(sums *int32, neighbours []neighbour, gained, lost *int32, n, entered, left int)
// It goes through the neighbours once for each vector in which the rows differ, and once more for the bars.
TEXT ·spreadAVX2(SB), NOSPLIT, $0-72
	MOVQ  sums+0(FP), DI
	MOVQ  neighbours_base+8(FP), SI
	MOVQ  neighbours_len+16(FP), DX
	TESTQ DX, DX
	JE    done
	LEAQ  (SI)(DX*8), DX
	MOVQ  gained+32(FP), R8
	MOVQ  lost+40(FP), R9
	MOVQ  n+48(FP), CX

vector:
	VMOVDQU -32(R8)(CX*4), Y0
	VPSUBD  -32(R9)(CX*4), Y0, Y0
	VPTEST  Y0, Y0
	JE      next
	LEAQ    -32(DI)(CX*4), R10
	MOVQ    SI, BX

row:
	MOVL         (BX), AX
	VPBROADCASTD 4(BX), Y1
	VPMULLD      Y0, Y1, Y1
	VPADDD       (R10)(AX*4), Y1, Y1
	VMOVDQU      Y1, (R10)(AX*4)
	ADDQ         $8, BX
	CMPQ         BX, DX
	JB           row

next:
	SUBQ $8, CX
	JG   vector

	MOVQ entered+56(FP), R8
	MOVQ left+64(FP), R9
	LEAQ (DI)(R8*4), R8
	LEAQ (DI)(R9*4), R9

bar:
	MOVL (SI), AX
	MOVL 4(SI), BX
	ADDL BX, (R8)(AX*4)
	SUBL BX, (R9)(AX*4)
	ADDQ $8, SI
	CMPQ SI, DX
	JB   bar

	VZEROUPPER

done:
	RET

// func scanAVX2(soft, barred *int32, n int, limit int32) (cheap, open uint64)
TEXT ·scanAVX2(SB), NOSPLIT, $0-48
	MOVQ         soft+0(FP), SI
	MOVQ         barred+8(FP), DI
	MOVQ         n+16(FP), CX
	MOVL         limit+24(FP), AX
	VMOVD        AX, X0
	VPBROADCASTD X0, Y0
	VPXOR        Y3, Y3, Y3
	XORL         AX, AX
	XORL         BX, BX

vector:
	VMOVDQU   -32(SI)(CX*4), Y1
	VPCMPGTD  Y0, Y1, Y1
	VPCMPEQD  -32(DI)(CX*4), Y3, Y2
	VMOVMSKPS Y1, DX
	VMOVMSKPS Y2, R8
	XORL      $255, DX
	SHLQ      $8, AX
	SHLQ      $8, BX
	ORQ       DX, AX
	ORQ       R8, BX
	SUBQ      $8, CX
	JG        vector

	VZEROUPPER
	MOVQ AX, cheap+32(FP)
	MOVQ BX, open+40(FP)
	RET
